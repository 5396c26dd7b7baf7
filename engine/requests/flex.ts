export const flexRequests = {};
