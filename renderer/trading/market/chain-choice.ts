import type { DirectoryClass } from '../../../api/index.ts';
import type { IsoDate, SeriesSummary } from '../../../engine/index.ts';
import { exchange } from '../../state/exchange.svelte.ts';
import { Remembered } from '../../state/remembered.svelte.ts';

const symbol = new Remembered('class');
const expiration = new Remembered('expiration');

/** The class and expiration that every chain shows. */
export const chainChoice = {
  get listed(): DirectoryClass | undefined {
    const { classes } = exchange.directory;
    return classes.find((each) => each.symbol === symbol.value) ?? classes[0];
  },

  get symbol(): string {
    return this.listed?.symbol ?? '';
  },

  set symbol(value: string) {
    symbol.value = value;
  },

  get expiration(): IsoDate {
    const dates = this.listed?.expirations ?? [];
    return dates.find((date) => date === expiration.value) ?? dates[0] ?? '';
  },

  set expiration(value: IsoDate) {
    expiration.value = value;
  },

  reveal(series: SeriesSummary): void {
    symbol.value = series.class;
    expiration.value = series.expiration;
  },
};
