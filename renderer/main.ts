import './no-eval.ts';
import '@fontsource-variable/inter/wght.css';
import './styles/theme.css';
import './styles/base.css';
import './styles/controls.css';
import { mount } from 'svelte';
import App from './shell/App.svelte';
import { ignoreRepeats } from './parts/repeats.ts';

ignoreRepeats(window);
mount(App, { target: document.body });
