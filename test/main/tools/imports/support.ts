import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Workspace } from '../../../../main/host/workspace.ts';
import { setupNamed } from '../../../../main/simulation/setups/named-setup.ts';
import { Importer } from '../../../../main/terminal/features/imports.ts';

export { xlsx } from './workbooks.ts';

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'outcry-imports-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A new workspace, and the terminal's way of importing into it. */
export function desk(setup = 'practice') {
  const workspace = Workspace.open(join(scratchFolder(), 'desk.outcry'), () => setupNamed(setup, '.'));
  onTestFinished(() => workspace.close());
  const importer = new Importer();
  const upload = (content) => importer.receive(undefined, 'desk.csv', Buffer.from(content));
  return {
    workspace,
    importer,
    upload,
    inspect: workspace.exchange.inspect,
    preview: (content, options = {}) =>
      importer.preview(upload(content), { by: 'FLR1', ...options }, workspace).then((json) => json.parse()),
    run: (content, options = {}) => importer.run(upload(content), { by: 'FLR1', ...options }, workspace),
    requests: () => workspace.exchange.inspect.staging.tickets('FLR1').map(({ request }) => request),
  };
}
