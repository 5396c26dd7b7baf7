/** The result on show: the one last clicked, or that of the auction last started or answered. */
export const followed = $state<{ auction?: number }>({});
