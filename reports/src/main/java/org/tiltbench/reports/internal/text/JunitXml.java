package org.tiltbench.reports.internal.text;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.tiltbench.results.internal.stored.Outcome;
import org.tiltbench.results.internal.stored.Verdict;

/** Verdicts as JUnit XML. An inconclusive check is an error there: a skip would show as green. */
public final class JunitXml {
  /** One test case. */
  public record Case(String group, String name, Verdict verdict, String detail, double seconds) {}

  private JunitXml() {}

  public static String of(List<Outcome> outcomes) {
    return ofCases(outcomes.stream().flatMap(JunitXml::cases).toList());
  }

  public static String ofCases(List<Case> cases) {
    long failures = cases.stream().filter(c -> c.verdict() == Verdict.FAIL).count();
    long passes = cases.stream().filter(c -> c.verdict() == Verdict.PASS).count();
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "tiltbench");
      xml.writeAttribute("tests", Integer.toString(cases.size()));
      xml.writeAttribute("failures", Long.toString(failures));
      xml.writeAttribute("errors", Long.toString(cases.size() - failures - passes));
      xml.writeAttribute("skipped", "0");
      for (Case each : cases) {
        write(xml, each);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private static Stream<Case> cases(Outcome outcome) {
    if (outcome.planted()) {
      String detail = outcome.fate() + ": " + outcome.decisive().detail();
      return Stream.of(
          new Case("faults", outcome.fault(), outcome.standing(), detail, outcome.cpuSeconds()));
    }
    String prefix = outcome.sampler() + " / " + outcome.quantity().label() + " / ";
    double seconds = outcome.cpuSeconds() / outcome.checks().size();
    return outcome.checks().stream()
        .map(
            check ->
                new Case(
                    outcome.problem(),
                    prefix + check.kind(),
                    check.verdict(),
                    check.detail(),
                    seconds));
  }

  private static void write(XMLStreamWriter xml, Case each) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", Table.oneLine(each.group()));
    xml.writeAttribute("name", Table.oneLine(each.name()));
    xml.writeAttribute("time", String.format(Locale.ROOT, "%.3f", each.seconds()));
    if (each.verdict() != Verdict.PASS) {
      xml.writeEmptyElement(each.verdict() == Verdict.FAIL ? "failure" : "error");
      xml.writeAttribute("type", each.verdict().label());
      xml.writeAttribute("message", Table.oneLine(each.detail()));
    }
    xml.writeEndElement();
  }
}
