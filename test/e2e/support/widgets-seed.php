<?php
// What trips a REST client: over 100 posts, pages and terms, a month's edges, ties, protected posts, markup in titles.
update_option( 'timezone_string', 'Pacific/Auckland' );
update_option( 'start_of_week', 0 );
wp_delete_post( 1, true );
$publish = fn( $title, $more = array() ) => wp_insert_post( $more + array( 'post_title' => $title, 'post_status' => 'publish' ) );

$coast   = wp_create_category( 'Coast' );
$marsh   = wp_create_category( 'Marsh & Mud', $coast );
$regions = array( $marsh, wp_create_category( 'beaches', $coast ), wp_create_category( 'Îles' ), wp_create_category( 'Creeks', $marsh ) );
wp_create_category( 'Never used' );
$tags = array( 'mile 10', 'Mile 9', 'mile 09', 'Æbbe', 'sea wall', 'seal', 'B&B', '_drafts', 'Zostera', '2024' );

for ( $i = 0; $i < 110; $i++ ) {
	$id = $publish( "Tide $i", array(
		'post_date'     => gmdate( 'Y-m-d 00:00:00', strtotime( '2022-01-01' ) + $i * 6 * DAY_IN_SECONDS ),
		'post_content'  => "The water stood at <b>$i</b> inches.",
		'post_category' => array( $regions[ $i % 4 ], $regions[ $i % 3 ], wp_create_category( "Stage $i" ) ),
		'tags_input'    => array( $tags[ $i % 10 ], $tags[ $i % 3 ], 'z' . $i % 50 ),
	) );
	if ( $i > 103 ) {
		wp_insert_comment( array( 'comment_post_ID' => $id, 'comment_author' => $i % 2 ? "Walker &amp; dog $i" : '', 'comment_author_url' => $i % 3 ? '' : 'https://example.com/', 'comment_date' => '2024-01-01 10:00:' . ( $i - 90 ) ) );
	}
}
$publish( 'Last second', array( 'post_date' => '2022-03-31 23:59:59' ) );
$publish( '', array( 'post_date' => '2024-02-01 09:00:00', 'post_content' => 'Untitled.' ) );
$publish( 'Members', array( 'post_date' => '2024-02-02 09:00:00', 'post_password' => 'shell' ) );
$publish( 'Fish & "chips" -- <em>twice</em>', array( 'post_date' => '2024-02-03 09:00:00', 'post_name' => 'fish' ) );
stick_post( $publish( 'Pinned', array( 'post_date' => '2021-06-01 09:00:00' ) ) );

$guide = $publish( 'Guide', array( 'post_type' => 'page', 'menu_order' => 1 ) );
$maps  = $publish( 'maps', array( 'post_type' => 'page', 'post_parent' => $guide ) );
$publish( 'Old maps', array( 'post_type' => 'page', 'post_parent' => $maps ) );
for ( $i = 0; $i < 101; $i++ ) {
	$publish( 'Leg ' . ( $i * 37 ) % 101, array( 'post_type' => 'page', 'menu_order' => $i % 3, 'post_parent' => $i % 2 ? $guide : 0 ) );
}

$publish( 'Top bar', array(
	'post_type'    => 'wp_navigation',
	'post_content' => '<!-- wp:navigation-link {"label":"Tides &amp; times","url":"/tides/"} /--><!-- wp:navigation-submenu {"label":"Walks","url":"/walks/"} --><!-- wp:navigation-link {"label":"Short","url":"/short/"} /--><!-- /wp:navigation-submenu -->',
) );

$file = wp_upload_dir()['path'] . '/sky.png';
imagepng( imagecreatetruecolor( 600, 400 ), $file );
$sky = wp_insert_attachment( array( 'post_title' => 'Sky', 'post_excerpt' => 'Night & day', 'post_mime_type' => 'image/png' ), $file );
wp_update_attachment_metadata( $sky, wp_generate_attachment_metadata( $sky, $file ) );
update_post_meta( $sky, '_wp_attachment_image_alt', 'A dark sky' );
set_post_thumbnail( get_page_by_path( 'fish', OBJECT, 'post' ), $sky );

echo json_encode( compact( 'guide', 'maps', 'marsh', 'sky' ) );
