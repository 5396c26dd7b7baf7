/** A choice that outlives a reload. It may be stale, so the reader checks it against what exists now. */
export class Remembered {
  private readonly key: string;
  private current = $state('');

  constructor(name: string, initial = '') {
    this.key = `outcry.${name}`;
    // The tab's own copy comes first, so that two tabs can go on acting as two users.
    this.current = sessionStorage.getItem(this.key) ?? localStorage.getItem(this.key) ?? initial;
    sessionStorage.setItem(this.key, this.current);
  }

  get value(): string {
    return this.current;
  }

  set value(value: string) {
    this.current = value;
    sessionStorage.setItem(this.key, value);
    localStorage.setItem(this.key, value);
  }
}
