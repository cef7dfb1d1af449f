/** Stored sessions as reports, progress, spreadsheets and playback. */
@NullMarked
package carpus.app.report;

import org.jspecify.annotations.NullMarked;
