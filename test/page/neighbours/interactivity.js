// WordPress's own runtime, as its Accordion and Query Loop blocks use it. Importing it hydrates the page.
import { getContext, store } from '@wordpress/interactivity';

store('test', { actions: { toggle: () => void (getContext().isOpen = !getContext().isOpen) } });

window.navigateTo = async (url) => (await import('@wordpress/interactivity-router')).actions.navigate(url);
