/** Trains a decoder and runs it, with no part of Carpus but the controller. */
@NullMarked
package example;

import org.jspecify.annotations.NullMarked;
