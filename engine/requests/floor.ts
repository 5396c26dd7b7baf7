export const floorRequests = {};
