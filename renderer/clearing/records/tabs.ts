export const recordTabs = {};
