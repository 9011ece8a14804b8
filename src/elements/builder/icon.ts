/** Two brackets and a slash, in a box of 24 by 24. */
export const ICON_PATH = 'M3 4h5v2H5v12h3v2H3zm18 0v16h-5v-2h3V6h-3V4zm-7.7 3.5h2l-4.6 9h-2z';
