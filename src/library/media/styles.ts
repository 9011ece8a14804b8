import family from '../family.css?inline';
import own from './media.css?inline';

export const styles = family + own;
