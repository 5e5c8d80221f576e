export const Constants = { TITLE: "Price list", PAGE_SIZE: 3 };
