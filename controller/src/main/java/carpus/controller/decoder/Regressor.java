package carpus.controller.decoder;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** The map from features to outputs, as a model stores it. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = LinearRegressor.class, name = "linear"),
  @JsonSubTypes.Type(value = NetworkRegressor.class, name = "network"),
  @JsonSubTypes.Type(value = KernelRegressor.class, name = "kernel")
})
public sealed interface Regressor permits LinearRegressor, NetworkRegressor, KernelRegressor {
  /** Overwrites {@code outputs}. Never allocates. */
  void predict(double[] features, double[] outputs);

  /** Refuses a model whose parts do not fit together. */
  void checkShape(int featureCount, int axisCount);
}
