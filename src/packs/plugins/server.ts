// Tags that only name something in the site's database.
import type { Pack } from '../../shortcode/index.js';
import { named, needsServer } from '../shared/index.js';

const shop = needsServer('a part of a shop');

export const onServer: Pack = {
  ...named(
    'contact-form-7 wpforms gravityform gravityforms ninja_form ninja_forms everest_form mc4wp_form si-contact-form ' +
      'formidable fluentform forminator_form caldera_form mailpoet_form',
    needsServer('a form'),
  ),
  ...named(
    'woocommerce_* product_page product_category product_categories recent_products featured_products ' +
      'sale_products add_to_cart yith_wcwl_wishlist download_checkout purchase_link',
    shop,
  ),
  products: { ...shop, prose: true },
  ...named(
    'ultimatemember ultimatemember_* wpmem_* pmpro_* swpm_* bbp-*',
    needsServer('a page for accounts or a forum'),
  ),
  ...named('give_* donation_history', needsServer('a page for donations')),
  ...named(
    'rev_slider rev_slider_vc smartslider3 metaslider layerslider masterslider soliloquy',
    needsServer('a stored slider'),
  ),
  ...named('ngg ngg_images nggallery envira-gallery foogallery modula', needsServer('a stored gallery')),
  ...named('instagram-feed custom-facebook-feed custom-twitter-feeds', needsServer('a feed of another site')),
  ...named('tribe_events events_list my_calendar', needsServer('a calendar')),
  wpgmza: needsServer('a stored map'),
  'elementor-template': needsServer('a stored layout'),
};
