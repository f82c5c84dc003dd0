package org.limitset.experiments.internal.spec;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a key of the spec, on the record component that holds its value. The reader, the JSON
 * Schema and the manual all come from this one declaration.
 *
 * <p>The key's name is the component's, hyphenated. It is required unless it has a {@link
 * #byDefault default} or is {@code @Nullable}. One value may stand for a list of one, and a bare
 * name for a mapping whose only required key is {@code name}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
@interface Key {

  /** What the key does, in whole sentences. */
  String help();

  /** The value of an absent key, in YAML. */
  String byDefault() default "";

  /** The interval that numbers must lie in, such as {@code (0, 1)} or {@code [1, inf)}. */
  String range() default "(-inf, inf)";

  /** The kind of thing that the text must name. */
  Named names() default Named.ANYTHING;

  /** Whether a list needs at least one item. */
  boolean nonEmpty() default false;
}
