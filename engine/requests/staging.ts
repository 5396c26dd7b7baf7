export const stagingRequests = {};
