export const setUpTabs = {};
