export const giveUpTabs = {};
