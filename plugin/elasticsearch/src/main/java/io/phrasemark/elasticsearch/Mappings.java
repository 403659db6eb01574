package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.FieldDefinition;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.metadata.ComponentTemplate;
import org.elasticsearch.cluster.metadata.ComposableIndexTemplate;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.metadata.IndexTemplateMetadata;
import org.elasticsearch.cluster.metadata.MappingMetadata;
import org.elasticsearch.cluster.metadata.MetadataIndexTemplateService;
import org.elasticsearch.cluster.metadata.Template;
import org.elasticsearch.common.bytes.BytesArray;
import org.elasticsearch.common.compress.CompressedXContent;
import org.elasticsearch.common.xcontent.XContentHelper;
import org.jspecify.annotations.Nullable;

/** Finds the fields of our type in the mappings of indices, templates and requests. */
final class Mappings {
  private Mappings() {}

  /** Returns the fields by their names. Of two mappings that define one, the later counts. */
  @SuppressWarnings("deprecation") // The servers name the type of content differently.
  static Map<String, FieldDefinition> fields(Stream<String> mappings) {
    List<String> all = mappings.filter(mapping -> !mapping.isBlank()).toList();
    if (all.stream().noneMatch(mapping -> mapping.contains(FieldDefinition.TYPE))) {
      return Map.of();
    }
    return FieldDefinition.allIn(
        all.stream()
            .map(mapping -> XContentHelper.convertToMap(new BytesArray(mapping), false).v2())
            .toList());
  }

  static Stream<String> of(IndexMetadata index) {
    return Stream.ofNullable(index.mapping()).map(MappingMetadata::source).flatMap(Mappings::of);
  }

  static Stream<String> of(IndexTemplateMetadata template) {
    return of(template.mappings());
  }

  static Stream<String> of(@Nullable Template template) {
    return template == null ? Stream.empty() : of(template.mappings());
  }

  /** Returns the mappings of a template's components, and then its own. */
  static Stream<String> of(ClusterState state, ComposableIndexTemplate template) {
    Stream<String> components =
        Stream.ofNullable(template.composedOf())
            .flatMap(List::stream)
            .flatMap(
                name -> Stream.ofNullable(ServerMetadata.of(state).componentTemplates().get(name)))
            .map(ComponentTemplate::template)
            .flatMap(Mappings::of);
    return Stream.concat(components, of(template.template()));
  }

  private static Stream<String> of(@Nullable CompressedXContent mapping) {
    return Stream.ofNullable(mapping).map(CompressedXContent::string);
  }

  /** Returns the mappings that templates give a new index, and then those of its request. */
  static Stream<String> ofNew(ClusterState state, String index, @Nullable String requested) {
    var metadata = ServerMetadata.of(state);
    String template = MetadataIndexTemplateService.findV2Template(metadata, index, false);
    Stream<String> given =
        template != null
            ? of(state, Objects.requireNonNull(metadata.templatesV2().get(template)))
            : MetadataIndexTemplateService.findV1Templates(metadata, index, null).stream()
                .sorted(Comparator.comparingInt(IndexTemplateMetadata::order))
                .flatMap(Mappings::of);
    return Stream.concat(given, Stream.ofNullable(requested));
  }
}
