import { optional } from '../../shortcode/optional.js';
import { salvage } from '../../shortcode/salvage/salvage.js';
import './expander.js';

optional.salvage = salvage;
