import { defineConfig } from 'vitest/config';

/** These mock a module, so each needs modules of its own. */
const MOCKING = ['test/main/app/desktop/app.test.ts'];

/** `npm run test:desktop` needs Electron's binary and a display, so `npm test` leaves it out. */
const DESKTOP = ['test/desktop/*.test.ts'];

export default defineConfig(({ mode }) => ({
  test: {
    // Generous, so that a busy machine fails nothing. No test measures time.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { requireAssertions: true, poll: { timeout: 15_000 } },
    maxWorkers: 2,
    unstubEnvs: true,
    projects:
      mode === 'desktop'
        ? [{ extends: true, test: { name: 'desktop', include: DESKTOP } }]
        : [
            // Loading the engine afresh for each file would take a third of the suite's time.
            {
              extends: true,
              test: {
                name: 'all',
                include: ['test/**/*.test.ts'],
                exclude: [...MOCKING, ...DESKTOP],
                isolate: false,
                globalSetup: 'test/e2e/support/browser.ts',
              },
            },
            { extends: true, test: { name: 'mocking', include: MOCKING } },
          ],
  },
}));
