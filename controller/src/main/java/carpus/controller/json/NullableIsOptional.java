package carpus.controller.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import org.jspecify.annotations.Nullable;

/** Lets a record's {@code @Nullable} components, and only those, be left out of its JSON. */
final class NullableIsOptional extends JacksonAnnotationIntrospector {
  private static final long serialVersionUID = 1;

  @Override
  public JsonSetter.Value findSetterInfo(Annotated member) {
    boolean optional =
        member instanceof AnnotatedParameter parameter
            && parameter.getDeclaringClass().isRecord()
            && parameter
                .getDeclaringClass()
                .getRecordComponents()[parameter.getIndex()]
                .getAnnotatedType()
                .isAnnotationPresent(Nullable.class);
    return optional ? JsonSetter.Value.forValueNulls(Nulls.SET) : super.findSetterInfo(member);
  }
}
