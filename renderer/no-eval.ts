import { config } from 'zod';

// The page's policy forbids eval, which zod tries unless told not to before any schema is built.
config({ jitless: true });
