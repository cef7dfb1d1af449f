package carpus.controller.evaluation;

import java.util.List;
import java.util.Map;

/**
 * One method's results on runs that it was not trained on.
 *
 * @param weights each electrode's share in the output, averaged over the folds
 */
public record Evaluation(Score score, List<Prediction> predictions, Map<String, Double> weights) {}
