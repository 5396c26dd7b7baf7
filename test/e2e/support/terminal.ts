/** The page, driven by the names that a user sees. */
export class Terminal {
  page;
  /** Console errors and uncaught exceptions. */
  errors = [];

  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(15_000);
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    page.on('pageerror', (error) => this.errors.push(error.message));
  }

  panel(name) {
    return this.page.getByRole('region', { name, exact: true });
  }

  dialog(name) {
    return this.page.getByRole('dialog', { name, exact: true });
  }

  form(action) {
    return this.page.getByRole('form', { name: action, exact: true });
  }

  get ticket() {
    return this.panel('Ticket');
  }

  get sendButton() {
    return this.ticket.getByRole('button', { name: /^Send/ });
  }

  get messages() {
    return this.page.getByRole('log');
  }

  press(name, within = this.page) {
    return within.getByRole('button', { name, exact: true }).click();
  }

  actAs(user) {
    return this.page.getByLabel('Acting as').selectOption(user);
  }

  async show(screen, tab) {
    await this.press(screen, this.page.getByRole('navigation'));
    if (tab) await this.page.getByRole('tab', { name: tab }).click();
  }

  /** Sets each control by its label: text is typed, an option or a segment chosen, a box ticked. */
  async fill(within, values) {
    for (const [label, value] of Object.entries(values)) {
      const control = within.getByLabel(label, { exact: true });
      const kind = await control.evaluate((element) => element.role ?? element.localName);
      if (typeof value === 'boolean') await control.setChecked(value);
      else if (kind === 'radiogroup') await control.getByLabel(value, { exact: true }).check();
      else if (kind === 'select') await control.selectOption({ label: value });
      else await control.fill(value);
    }
  }

  /** Fills a form in and submits it. */
  async submit(action, values) {
    await this.fill(this.form(action), values);
    await this.press(action, this.form(action));
  }

  /** Waits for the answer too: until then the form ignores Send, and a refusal moves the keyboard. */
  async sendOrder(values) {
    await this.fill(this.ticket, values);
    await this.sendButton.click();
    await this.ticket.locator('form[aria-busy=true]').waitFor({ state: 'detached' });
  }

  /** The message that a field points to. */
  noteOn(within, label) {
    return within
      .getByLabel(label, { exact: true })
      .evaluate(
        (field) => document.getElementById(field.getAttribute('aria-describedby'))?.textContent ?? '',
      );
  }

  row(table, text) {
    return this.page
      .getByRole('grid', { name: table, exact: true })
      .getByRole('row')
      .filter({ hasText: text });
  }

  /** The rows in view, each as its cells by column heading. */
  rows(table) {
    return this.page.getByRole('grid', { name: table, exact: true }).evaluate((grid) => {
      const [headings, ...rows] = [...grid.querySelectorAll('[role=row]:not(.more)')].map((row) =>
        [...row.children].map((cell) => cell.textContent.trim()),
      );
      return rows.map((cells) => Object.fromEntries(cells.map((text, index) => [headings[index], text])));
    });
  }
}
