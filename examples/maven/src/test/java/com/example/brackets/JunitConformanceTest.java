package com.example.brackets;

import org.dartconformance.junit.ConformanceSuite;

@ConformanceSuite(
    impl = "brackets",
    expectations = "conformance/brackets.yaml",
    extra = "conformance/own",
    out = "target/conform/junit")
class JunitConformanceTest {}
