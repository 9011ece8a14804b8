/**
 * What holds the body or the excerpt of a post, in WordPress's classic and block themes, Ghost, Blogger and the
 * usual static themes. Each holds what the post's author wrote, and no comments.
 */
export const POST_BODIES =
  '.entry-content,.entry-summary,.entry-excerpt,.entry-inner,.wp-block-post-content,.wp-block-post-excerpt,' +
  '.post-content,.post-excerpt,.post-body,.post__content,.td-post-content,.gh-content,.article-entry,' +
  '.elementor-widget-theme-post-content,.et_pb_post_content,article>.content,.hentry .entry';
