package org.dartconformance.internal.testng;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.testng.IAlterSuiteListener;
import org.testng.IMethodSelector;
import org.testng.IMethodSelectorContext;
import org.testng.ITestNGMethod;
import org.testng.internal.BaseTestMethod;
import org.testng.xml.XmlMethodSelector;
import org.testng.xml.XmlSuite;
import org.testng.xml.XmlTest;

/**
 * Gives each case's test its groups. TestNG takes groups from annotations, which all the instances
 * of a class share, so this selector sets them just before TestNG's own selector reads them.
 */
public final class CaseGroups implements IAlterSuiteListener, IMethodSelector {
  /** TestNG's own has 10, and the last selector decides. */
  private static final int PRIORITY = 9;

  @Override
  public void alter(List<XmlSuite> suites) {
    for (XmlSuite suite : suites) {
      suite.getTests().forEach(CaseGroups::addTo);
      alter(suite.getChildSuites());
    }
  }

  private static void addTo(XmlTest test) {
    XmlMethodSelector selector = new XmlMethodSelector();
    selector.setName(CaseGroups.class.getName());
    selector.setPriority(PRIORITY);
    List<XmlMethodSelector> selectors = new ArrayList<>(test.getMethodSelectors());
    selectors.add(selector);
    test.setMethodSelectors(selectors);
  }

  @Override
  public boolean includeMethod(
      IMethodSelectorContext context, ITestNGMethod method, boolean isTestMethod) {
    if (isTestMethod && method.getInstance() instanceof CaseInstance instance) {
      setGroups(
          method,
          Stream.concat(Stream.of(method.getGroups()), instance.labels().stream())
              .distinct()
              .toArray(String[]::new));
      if (!inChosenGroups(method)) {
        context.setStopped(true);
        return false;
      }
    }
    return true;
  }

  /**
   * TestNG ignores groups for a method that is asked for by name, which is how Surefire asks for
   * all the cases at once. Groups of groups are left to TestNG.
   */
  private static boolean inChosenGroups(ITestNGMethod method) {
    XmlTest test = method.getXmlTest();
    return !test.getMetaGroups().isEmpty()
        || ((test.getIncludedGroups().isEmpty() || inAny(method, test.getIncludedGroups()))
            && !inAny(method, test.getExcludedGroups()));
  }

  private static boolean inAny(ITestNGMethod method, List<String> patterns) {
    return Stream.of(method.getGroups())
        .anyMatch(group -> patterns.stream().anyMatch(group::matches));
  }

  private static void setGroups(ITestNGMethod method, String[] groups) {
    try {
      Method setter = BaseTestMethod.class.getDeclaredMethod("setGroups", String[].class);
      setter.setAccessible(true);
      setter.invoke(method, (Object) groups);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("this release of TestNG does not let cases have groups", e);
    }
  }

  @Override
  public void setTestMethods(List<ITestNGMethod> testMethods) {}
}
