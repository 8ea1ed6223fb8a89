package org.armspan.ui.programs;

/** What the user can switch on and off in the Playback view. */
enum PlaybackOption {
  TOGETHER("All Robots &Together"),
  SHARED_STRETCHES("&Where Robots Can Meet"),
  SWEPT_VOLUMES("Swept &Volumes");

  final String title;

  PlaybackOption(String title) {
    this.title = title;
  }
}
