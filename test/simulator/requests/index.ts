import { parseCommand } from '../../../engine/index.ts';
import type { Scene } from '../scene.ts';
import { clearing } from './clearing.ts';
import { operations } from './operations.ts';
import { paired } from './paired.ts';
import { risk } from './risk.ts';
import { staging } from './staging.ts';
import { trading } from './trading.ts';

export const MAKERS = { ...trading, ...paired, ...staging, ...risk, ...clearing, ...operations };

const LOTS = Object.entries(MAKERS).flatMap(([type, [weight]]) => Array(weight).fill(type));

/** Draws until a request suits the present state and can be read. The favoured types get extra turns. */
export function nextRequest(x: Scene, favoured: readonly string[]) {
  for (;;) {
    const type = (x.dice.chance(12) && x.dice.pick(favoured)) || x.dice.pick(LOTS);
    const keys = MAKERS[type][1](x);
    const request = keys && { type, ...keys };
    const command = request && parseCommand(request).value;
    if (command) return { request, command };
  }
}
