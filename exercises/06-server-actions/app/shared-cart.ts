/** The stack cannot tell visitors apart until step 10, so for now they all share one cart. */
export const SHARED_CART = 'everyone';
