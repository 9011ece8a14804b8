import { hintAtScopes } from '../../page/hint.js';
import { namesSeenIn } from '../../page/sightings.js';
import { isTag } from '../tag-needs.js';

hintAtScopes(namesSeenIn(document.body).find(isTag)!);
