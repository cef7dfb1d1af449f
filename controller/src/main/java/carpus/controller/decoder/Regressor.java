package carpus.controller.decoder;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** The map from features to outputs, as a model stores it. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = LinearRegressor.class, name = "linear"),
  @JsonSubTypes.Type(value = NetworkRegressor.class, name = "network"),
  @JsonSubTypes.Type(value = KernelRegressor.class, name = "kernel"),
  @JsonSubTypes.Type(value = SteeringRegressor.class, name = "steering")
})
public sealed interface Regressor
    permits LinearRegressor, NetworkRegressor, KernelRegressor, SteeringRegressor {

  /** A regressor at work, for one thread. */
  @FunctionalInterface
  interface Running {
    /** Overwrites {@code outputs}. Never allocates. */
    void predict(double[] features, double[] outputs);
  }

  /** Gives the method's own output. */
  Running start();

  /** Gives where the person is going if they are trying, which a session's gate decides. */
  default Running startSteering() {
    return start();
  }

  /** Refuses a model whose parts do not fit together. */
  void checkShape(int featureCount, int axisCount);
}
