import type { FactReader } from '../../model/facts.ts';
import type { StagingCommand } from '../../model/staging.ts';
import { Releases, type ReleaseParts, type Send } from './releases.ts';
import { TicketEditor, type TicketEditorParts } from './ticket-editor.ts';
import { TicketStore } from './ticket-store.ts';
import { UndoSteps } from './undo-steps.ts';

export type StagingParts = TicketEditorParts & ReleaseParts;

/** Staged tickets. Only a release looks at the market, a connection or a lock-out. */
export class Staging {
  readonly store: TicketStore;
  readonly steps: UndoSteps;

  readonly releases: Releases;
  private readonly editor: TicketEditor;

  constructor(parts: StagingParts, facts: FactReader, send: Send) {
    this.store = new TicketStore(parts.out, facts);
    this.steps = new UndoSteps(parts.out, facts);
    this.editor = new TicketEditor(parts, this.store, this.steps);
    this.releases = new Releases(parts, this.store, this.steps, send);
  }

  carryOut(command: StagingCommand): void {
    switch (command.type) {
      case 'stage':
        return this.editor.stage(command);
      case 'editTicket':
        return this.editor.edit(command);
      case 'duplicateTickets':
        return this.editor.duplicate(command);
      case 'scaleTickets':
        return this.editor.scale(command, command.percent);
      case 'moveTickets':
        return this.editor.move(command, command.to);
      case 'removeTickets':
        return this.editor.remove(command);
      case 'undoStaging':
        return this.editor.undo(command.by);
      case 'releaseTickets':
        return this.releases.release(command);
      case 'disarmTickets':
        return this.releases.disarm(command);
    }
  }
}
