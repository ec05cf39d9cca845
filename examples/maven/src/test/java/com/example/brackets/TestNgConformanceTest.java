package com.example.brackets;

import java.nio.file.Path;
import java.util.List;
import org.dartconformance.testng.ConformanceTests;

public class TestNgConformanceTest extends ConformanceTests {
  @Override
  protected String impl() {
    return "brackets";
  }

  @Override
  protected String expectations() {
    return "conformance/brackets.yaml";
  }

  @Override
  protected List<Path> extra() {
    return List.of(Path.of("conformance/own"));
  }

  @Override
  protected String out() {
    return "target/conform/testng";
  }
}
