<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="tiltbench" tests="4" failures="0" errors="0" skipped="0">
  <testcase classname="sep-bulk sites=30" name="cloning dynamics=plain / psi / exact" time="0.629"></testcase>
  <testcase classname="sep-bulk sites=30" name="cloning dynamics=plain / psi / error-bars" time="0.629"></testcase>
  <testcase classname="sep-bulk sites=30" name="guided-cloning / psi / exact" time="11.204"></testcase>
  <testcase classname="sep-bulk sites=30" name="guided-cloning / psi / error-bars" time="11.204"></testcase>
</testsuite>
