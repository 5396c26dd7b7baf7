import { expect, test } from 'vitest';
import { stepTitle } from '../../../../main/tools/drills/step-titles.ts';

test.for([
  [{ type: 'halt' }, 'Market Operations halts the whole market'],
  [{ type: 'resume', class: 'XYZ' }, 'Market Operations resumes XYZ'],
  [{ type: 'luld', class: 'XYZ', state: 'limit' }, 'The XYZ underlying enters a Limit State'],
  [{ type: 'fastMarket', class: 'XYZ', fast: false }, 'Market Operations ends the fast market in XYZ'],
  [{ type: 'corporateAction', class: 'XYZ' }, 'Market Operations records a corporate action in XYZ'],
  [
    { type: 'awayMarket', market: 'WEST', fillPercent: 50 },
    'Away market WEST is set to fill 50% of each routed order',
  ],
  [{ type: 'orderHandling', firm: 'BRA', returnAtRange: true }, 'BRA changes its order elections'],
])('titles %o', ([command, title]) => {
  expect(stepTitle(command)).toBe(title);
});
