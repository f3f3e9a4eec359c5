<!-- Hadoop's mini cluster, the HDFS that the live storage tests run against. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>hibana</groupId>
  <artifactId>hadoop-minicluster</artifactId>
  <version>0</version>
  <dependencies>
    <dependency>
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-client-minicluster</artifactId>
      <version>3.4.2</version>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.13.2</version>
    </dependency>
    <!-- WebHDFS needs this, which Java itself had up to version 8. -->
    <dependency>
      <groupId>javax.xml.bind</groupId>
      <artifactId>jaxb-api</artifactId>
      <version>2.3.1</version>
    </dependency>
  </dependencies>
</project>
