import type { Controller } from '../controller.js';

/** Pauses the audio and video of a tab that closes. */
export const media = (): Controller => ({
  change(_, previous) {
    for (const member of previous?.members ?? []) {
      for (const each of [member, ...member.querySelectorAll('audio,video')]) {
        if (each instanceof HTMLMediaElement) each.pause();
      }
    }
  },
});
