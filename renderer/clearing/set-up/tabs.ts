import SetUpFile from './SetUpFile.svelte';

export const setUpTabs = { 'Set-up file': SetUpFile };
