import java.io.FileReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** Prints a line for each file: the values that SnakeYAML finds in it, as hex of UTF-8, or "refused". */
public class Strings {
  static void collect(Node node, List<String> values) {
    if (node instanceof ScalarNode scalar)
      values.add(HexFormat.of().formatHex(scalar.getValue().getBytes(StandardCharsets.UTF_8)));
    else if (node instanceof SequenceNode list) for (Node item : list.getValue()) collect(item, values);
    else if (node instanceof MappingNode map) for (NodeTuple pair : map.getValue()) collect(pair.getValueNode(), values);
  }

  public static void main(String[] paths) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    for (String path : paths) {
      try (FileReader reader = new FileReader(path, StandardCharsets.UTF_8)) {
        List<String> values = new ArrayList<>();
        collect(new Yaml(options).compose(reader), values);
        System.out.println(String.join(",", values));
      } catch (Exception error) {
        System.out.println("refused");
      }
    }
  }
}
