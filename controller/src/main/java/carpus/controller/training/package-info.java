/** Fitting a model to recordings. It allocates freely, and never runs on the control thread. */
@NullMarked
package carpus.controller.training;

import org.jspecify.annotations.NullMarked;
