import type { DirectoryUser } from '../../../api/index.ts';
import { PROTECTION_TABS } from '../../screens/quotes/tabs.ts';
import { acting, defaultUser } from '../../state/acting.ts';
import { exchange } from '../../state/exchange.svelte.ts';
import { floorTab, journalTab, operationsTab, riskTab, screenName } from '../../state/navigation.ts';
import type { Remembered } from '../../state/remembered.svelte.ts';

export interface Step {
  readonly title: string;
  /** What to do on arriving. */
  readonly text: string;
  readonly screen: string;
  readonly tab?: readonly [Remembered, string];
}

export interface Tour {
  readonly role: string;
  readonly user: DirectoryUser | undefined;
  readonly steps: readonly Step[];
}

const TAKE_A_PRICE: Step = {
  title: 'Take a price',
  text: 'Click an offer in the chain to buy, or a bid to sell. Type a quantity and press Enter, then click the fill to see how it was shared.',
  screen: 'Trade',
};
const BUILD_A_SPREAD: Step = {
  title: 'Build a spread',
  text: 'Click two prices in the chain to make the legs, or choose a template. Check the net market and the payoff, then send it.',
  screen: 'Strategies',
};
const STAGE_TICKETS: Step = {
  title: 'Import a basket',
  text: 'Paste rows from a spreadsheet or choose a file. They become staged tickets, which reach the market only when you release them.',
  screen: 'Floor',
  tab: [floorTab, 'Import'],
};
const WORK_THE_CROWD: Step = {
  title: 'Work the crowd',
  text: 'Name a series, ask the crowd for a market, and give a quantity and a price. The right side says whether the cross would trade.',
  screen: 'Floor',
  tab: [floorTab, 'Crowd'],
};
const START_AN_AUCTION: Step = {
  title: 'Start an auction',
  text: "Pair a customer's order with your own side and expose it for a better price. To watch it run, have the clock pause when it starts.",
  screen: 'Auctions',
};

const marketMakerSteps = (): Step[] => [
  {
    title: 'Quote a class',
    text: 'Choose a width and a size, press Fill in the sheet, then Send quotes. The counters on the right move as they trade.',
    screen: 'Quotes',
  },
  {
    title: 'Set your protections',
    text: 'Under Thresholds, on the right, choose how much may trade before the exchange purges your quotes in the class.',
    screen: 'Quotes',
    tab: [PROTECTION_TABS.chosen, 'Thresholds'],
  },
  {
    title: 'Compare thresholds',
    text: 'Run one flow of orders against several candidates, and see how often each trips and what it lets trade.',
    screen: 'Threshold lab',
  },
  {
    title: 'Rehearse a purge',
    text: `Choose the ${exchange.words.rapidFire} drill and press Watch. It runs on a scratch exchange, so your workspace is untouched.`,
    screen: 'Drills',
  },
];

const RISK_OFFICER_STEPS: readonly Step[] = [
  {
    title: 'See what is at risk',
    text: "Tick users to see what the Kill Switch would cancel and what would stay. The firm's connections and limits are here too.",
    screen: 'Risk',
    tab: [riskTab, 'Protections'],
  },
  {
    title: 'Rehearse an incident',
    text: 'Choose the Kill Switch drill or a disconnect. Watch it, or play it hands-on against the clock, and save the report.',
    screen: 'Drills',
  },
  {
    title: 'Lift a lock-out',
    text: 'After the Kill Switch, a user stays locked out until Market Operations enables re-entry. Here you play that part.',
    screen: 'Operations',
    tab: [operationsTab, 'Re-entry'],
  },
  {
    title: 'Read the audit trail',
    text: 'Search for a user, a series or a rule. Click an entry for what happened and why.',
    screen: 'Journal',
    tab: [journalTab, 'Audit'],
  },
];

/** The acting user if it has the role, or else the first that does and is not simulated. */
function userWith(role: DirectoryUser['role']): DirectoryUser | undefined {
  return [acting.user, ...exchange.directory.users].find((user) => user?.role === role && !user.simulated);
}

function brokerTour(): Tour {
  const steps = [TAKE_A_PRICE, BUILD_A_SPREAD, STAGE_TICKETS];
  return exchange.hasFloor
    ? { role: 'Floor broker', user: userWith('floor-broker'), steps: [...steps, WORK_THE_CROWD] }
    : { role: 'Broker', user: userWith('order-entry'), steps: [...steps, START_AN_AUCTION] };
}

export function tours(): Tour[] {
  return [
    brokerTour(),
    { role: 'Market Maker', user: userWith('market-maker'), steps: marketMakerSteps() },
    { role: 'Risk officer', user: userWith('order-entry') ?? defaultUser(), steps: RISK_OFFICER_STEPS },
  ];
}

/** If no user has the role, this goes to the tab where users are added. */
export function takeStep({ user }: Tour, { screen, tab }: Step): void {
  if (!user) {
    screenName.value = 'Operations';
    operationsTab.value = 'Members';
    return;
  }
  acting.name = user.id;
  screenName.value = screen;
  if (tab) tab[0].value = tab[1];
}
