/** A run as one printable HTML file, with no script and nothing to fetch. */
import {
  checkText,
  headlines,
  liveText,
  MODE_TEXTS,
  reactionText,
  settingsSections,
  socketLossFacts,
  type LiveInterest,
  type Rehearsal,
  type TimelineEntry,
} from '../../../api/index.ts';
import { formatCount, formatInstant, timeOf } from '../../../engine/index.ts';

const DISCLAIMER =
  'This is a simulation. Outcry is not affiliated with Nasdaq, no order in this report reached a real market, ' +
  'and the exchange may behave differently. It is not a record of compliance.';

/** Text that is HTML already. Whatever else goes into `html` is escaped. */
class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Content = string | Markup | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'string') return content.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return content?.map(render).join('') ?? '';
}

function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + render(values[index])).join(''));
}

const STYLE = new Markup(`
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; color: #18212e; font: 13px/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 22px; }
h2 { margin: 1.6em 0 0.4em; font-size: 15px; break-after: avoid; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 4px 12px 4px 0; border-bottom: 1px solid #ccd3dd; text-align: left; vertical-align: top; overflow-wrap: anywhere; }
td:first-child { min-width: 7.5em; }
tr { break-inside: avoid; }
ul { margin: 2px 0; padding-left: 1.2em; }
p { margin: 4px 0; }
cite, .muted { color: #566274; font-style: normal; }
.differs { color: #ac221a; font-weight: 600; }
.notice { margin: 12px 0; padding: 6px 10px; border: 1px solid #18212e; }
@page { margin: 16mm; }
@media print { body { margin: 0; } }
`);

const list = (items: readonly Content[]): Content =>
  items.length === 0 ? undefined : markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;

const paragraph = (text: string | undefined): Content => text && markup`<p>${text}</p>`;

const live = (interest: LiveInterest): Content => [liveText(interest), list(interest.listed)];

function table(title: string, headings: readonly string[], rows: readonly (readonly Content[])[]): Content {
  if (rows.length === 0) return undefined;
  const body = rows.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  const head = headings.map((heading) => markup`<th>${heading}</th>`);
  return markup`<h2>${title}</h2><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>\n`;
}

function entryCells({ at, title, narration, effects, effectsLeftOut, checks }: TimelineEntry): Content[] {
  const lines: Content[] = effects.map((effect) => {
    const time = effect.at === at ? undefined : markup`<span class="muted">${timeOf(effect.at)}</span> `;
    return markup`${time}${effect.text} <cite>${effect.rule}</cite>`;
  });
  if (effectsLeftOut > 0) lines.splice(lines.length / 2, 0, `… ${formatCount(effectsLeftOut)} more …`);
  for (const check of checks) {
    lines.push(
      check.actual === undefined
        ? checkText(check)
        : markup`<span class="differs">${checkText(check)}</span>`,
    );
  }
  return [timeOf(at), [markup`<strong>${title}</strong>`, paragraph(narration), list(lines)]];
}

export function reportFile(run: Rehearsal): { name: string; html: string } {
  const { drill, settings, timeline } = run;
  const facts = [
    MODE_TEXTS[run.mode],
    settings ? `against the settings of ${settings.workspace}` : "with the drill's own settings",
    `${run.state === 'finished' ? 'finished' : 'ended early'} after ${formatCount(run.stepsTaken)} of ${formatCount(drill.steps)} steps`,
  ];
  const began =
    timeline[0] &&
    `Times are the simulated exchange's, in New York, from ${formatInstant(timeline[0].at).slice(0, 19)}.`;
  const body = [
    markup`<h1>${drill.title}</h1><p class="muted">${facts.join(', ')}. ${began}</p>`,
    markup`<p class="notice">${DISCLAIMER}</p>`,
    paragraph(settings ? undefined : drill.description),
    paragraph(run.failure && `The drill stopped: ${run.failure}`),
    table('Summary', ['Figure', 'Value'], Object.entries(headlines(run))),
    run.socketLoss &&
      table(
        'The log-off, on the wall clock',
        ['Figure', 'Value'],
        Object.entries(socketLossFacts(run.socketLoss)),
      ),
    table(
      'Reactions',
      ['Role', 'Prompt', 'Reaction time', 'Contracts traded meanwhile'],
      run.reactions.map((each) => [
        each.role ?? 'Market Operations',
        each.prompt,
        reactionText(each),
        formatCount(each.contracts),
      ]),
    ),
    table(
      'Protections',
      ['Time', 'Protection', 'Contracts traded before', 'Still live afterwards'],
      run.protections.map((each) => [
        timeOf(each.at),
        each.name,
        formatCount(each.contractsBefore),
        live(each.liveAfter),
      ]),
    ),
    markup`<h2>Live at the end</h2>${live(run.live)}`,
    settings && settingsSections(settings).map(([title, lines]) => markup`<h2>${title}</h2>${list(lines)}`),
    table('Timeline', ['Time', 'Step, and what it caused'], timeline.map(entryCells)),
    paragraph(
      run.entriesLeftOut > 0
        ? `${formatCount(run.entriesLeftOut)} steps of this long drill are not listed. The figures count them all.`
        : undefined,
    ),
  ];
  const page = markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>${drill.title}: Outcry drill report</title><style>${STYLE}</style></head>
<body>${body}</body></html>
`;
  const slug =
    drill.title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'drill';
  return { name: `${slug}-report.html`, html: page.text };
}
