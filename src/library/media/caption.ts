import { html } from '../../markup/index.js';
import { defineShortcode } from '../../shortcode/index.js';
import { enclosed, pixels, TEXT, TOKEN } from '../checks.js';
import { styles } from './styles.js';

export const caption = defineShortcode({
  description: 'An image with a caption.',
  example: '[caption width="300"]<img src="media/photo.jpg" alt="Title"> Some text.[/caption]',
  attrs: {
    id: TOKEN,
    align: {
      options: ['alignnone', 'alignleft', 'aligncenter', 'alignright', 'none', 'left', 'center', 'right'],
      default: 'alignnone',
    },
    width: TOKEN,
    caption: TEXT,
    class: TOKEN,
  },
  styles,
  render({ id, caption_id, align, width, caption, class: own }, content) {
    // Before WordPress 3.4 the caption was an attribute. Since then it follows the image.
    const [image, rest] = caption ? [enclosed(content)] : enclosed(content).splitAfter('img');
    if (!caption && !rest?.text.trim()) return content;
    const captionId = caption_id ?? (id && `caption-${id.replaceAll('_', '-')}`);
    return html`<figure
      class="sc-caption wp-caption align${align.replace('align', '')}${own && ` ${own}`}"
      id=${id}
      aria-describedby=${captionId}
      style="width:${pixels('width', width)}px"
    >
      ${image}
      <figcaption class="wp-caption-text" id=${captionId}>${rest ?? caption}</figcaption>
    </figure>`;
  },
});

export const wpCaption: typeof caption = {
  ...caption,
  example: caption.example!.replace(/(?=caption)/g, 'wp_'),
};
