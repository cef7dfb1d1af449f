package carpus.controller.json;

import carpus.hal.BadInputException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Binds what people type. Case and a needless ".0" are forgiven, and a wrong kind of value is not.
 */
final class HandWrittenRecords extends Deserializers.Base {
  private final ObjectMapper mapper;

  HandWrittenRecords(JsonMapper.Builder conventions) {
    mapper =
        conventions
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .withCoercionConfig(
                LogicalType.Textual,
                text ->
                    Stream.of(
                            CoercionInputShape.Integer,
                            CoercionInputShape.Float,
                            CoercionInputShape.Boolean)
                        .forEach(shape -> text.setCoercion(shape, CoercionAction.Fail)))
            .build();
  }

  <T> T read(JsonNode tree, Class<T> type) {
    try {
      return mapper.treeToValue(tidied("", tree), type);
    } catch (JsonProcessingException e) {
      throw new BadInputException(BindingProblems.fully(e, tree), e);
    }
  }

  List<String> keysOf(Class<?> type) {
    return mapper
        .getSerializationConfig()
        .introspect(mapper.constructType(type))
        .findProperties()
        .stream()
        .map(BeanPropertyDefinition::getName)
        .toList();
  }

  @Override
  public @Nullable JsonDeserializer<?> findBeanDeserializer(
      JavaType type, DeserializationConfig config, BeanDescription description) {
    if (!type.getRawClass().isAnnotationPresent(HandWritten.class)) {
      return null;
    }
    return new StdDelegatingDeserializer<>(
        new StdConverter<JsonNode, Object>() {
          @Override
          public Object convert(JsonNode tree) {
            return read(tree, type.getRawClass());
          }
        });
  }

  /** A null would pass for a key that was left out, and so could drop a limit unseen. */
  private static JsonNode tidied(String key, JsonNode value) {
    // Checks.require would word the message for every value, which slows reading many records.
    if (value.isNull()) {
      throw new BadInputException(
          key.replaceAll("\\p{Cc}", "?") + " is null. Give it a value, or leave it out.");
    }
    if (value.isObject()) {
      ObjectNode copy = JsonNodeFactory.instance.objectNode();
      value.forEachEntry((name, field) -> copy.set(name, tidied(name, field)));
      return copy;
    }
    if (value.isArray()) {
      return JsonNodeFactory.instance
          .arrayNode()
          .addAll(value.valueStream().map(item -> tidied(key, item)).toList());
    }
    return value.isNumber() && value.doubleValue() == value.intValue()
        ? IntNode.valueOf(value.intValue())
        : value;
  }
}
