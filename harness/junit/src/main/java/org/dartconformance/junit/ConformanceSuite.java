package org.dartconformance.junit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.dartconformance.internal.core.framework.Configuration;
import org.junit.platform.commons.annotation.Testable;

/**
 * Makes an empty class run cases, one test for each. A system property or configuration parameter
 * such as {@code conform.impl} outranks the attribute of the same name. Paths are relative to the
 * working directory.
 */
@Testable
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface ConformanceSuite {
  /** An adapter's name, or a file that describes an implementation. */
  String impl() default "reference";

  /** The expectation file. Default: {@code expectations/NAME.yaml}, or else the suite's own. */
  String expectations() default "";

  /** Case files and folders to run in place of the suite. */
  String[] paths() default {};

  /** Case files and folders to run beside the suite. */
  String[] extra() default {};

  /** The folder for results and reports. */
  String out() default Configuration.DEFAULT_OUT;
}
