import { HibanaError, IllegalArgumentException, unsupported } from '../../errors.js';
import type { HadoopSettings } from './hadoop-configuration.js';
import { USUAL_POLICY, type RetryPolicy } from './requests.js';
import { bytesSetting, countSetting, flagSetting, millisecondsSetting, serverUrl } from './setting-values.js';

const SMALLEST_PART = 5 << 20;
const PROVIDER = 'fs.s3a.aws.credentials.provider';

interface S3Keys {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
}

export interface S3Settings {
  readonly endpoint?: string;
  readonly region: string;
  readonly pathStyle: boolean;
  /** `chain` is the SDK's own search: profiles, web identity, and a container's or an instance's role. */
  readonly credentials: S3Keys | 'anonymous' | 'chain';
  readonly policy: RetryPolicy;
  readonly pageSize?: number;
  readonly partBytes: number;
  readonly multipartThreshold: number;
  /** Added to every request that makes an object. */
  readonly creation: { ServerSideEncryption?: string; SSEKMSKeyId?: string; ACL?: string };
}

function keysOf(id?: string, secret?: string, sessionToken?: string): S3Keys | undefined {
  return id && secret ? { accessKeyId: id, secretAccessKey: secret, sessionToken } : undefined;
}

function credentialsOf(get: HadoopSettings, bucket: string): S3Settings['credentials'] {
  const { AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN } = process.env;
  const [id, secret] = [get('fs.s3a.access.key'), get('fs.s3a.secret.key')];
  const given = keysOf(id, secret, get('fs.s3a.session.token'));
  const inEnvironment = keysOf(AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN || undefined);
  const provide = (provider: string): S3Settings['credentials'] | undefined => {
    const name = provider.trim().split('.').at(-1)!;
    if (/^(Simple|Temporary)/.test(name)) return given;
    if (name.startsWith('Environment')) return inEnvironment;
    if (name.startsWith('Anonymous')) return 'anonymous';
    if (/^(Default|Profile|IAMInstance|InstanceProfile|(EC2)?Container|WebIdentity)/.test(name))
      return 'chain';
    throw unsupported(`the credentials provider ${name}`, `Remove ${PROVIDER}, and give keys.`);
  };
  // Half a pair of keys is a mistake, which the environment's must not hide.
  const usual = id || secret ? 'Simple' : 'Environment';
  for (const provider of (get(PROVIDER) ?? usual).split(',')) {
    const found = provide(provider);
    if (found) return found;
  }
  throw new HibanaError(
    'REMOTE_STORAGE.NO_CREDENTIALS',
    `There are no credentials for the bucket ${bucket}. Set both fs.s3a.access.key and fs.s3a.secret.key, ` +
      `or AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY. Or set ${PROVIDER}: to DefaultCredentialsProvider ` +
      "for a profile or the machine's role, or to AnonymousAWSCredentialsProvider for a public bucket.",
  );
}

function creationOf(get: HadoopSettings): S3Settings['creation'] {
  const method = get('fs.s3a.encryption.algorithm') ?? get('fs.s3a.server-side-encryption-algorithm');
  const methods: Record<string, string> = {
    AES256: 'AES256',
    'SSE-KMS': 'aws:kms',
    'DSSE-KMS': 'aws:kms:dsse',
  };
  if (method !== undefined && !Object.hasOwn(methods, method)) {
    throw unsupported(`the S3 encryption ${method}`, `Use one of ${Object.keys(methods).join(', ')}.`);
  }
  const key = get('fs.s3a.encryption.key') ?? get('fs.s3a.server-side-encryption.key');
  return {
    ServerSideEncryption: method && methods[method],
    SSEKMSKeyId: method?.endsWith('KMS') ? key : undefined,
    // Hadoop writes BucketOwnerFullControl for bucket-owner-full-control.
    ACL: get('fs.s3a.acl.default')
      ?.replace(/([a-z])([A-Z])/g, '$1-$2')
      .toLowerCase(),
  };
}

function policyOf(get: HadoopSettings): RetryPolicy {
  const limits = ['fs.s3a.retry.limit', 'fs.s3a.attempts.maximum'].flatMap(
    (key) => countSetting(get, key) ?? [],
  );
  return {
    retries: limits.length > 0 ? Math.min(...limits) : USUAL_POLICY.retries,
    pauseMs: millisecondsSetting(get, 'fs.s3a.retry.interval') ?? USUAL_POLICY.pauseMs,
    timeoutMs: millisecondsSetting(get, 'fs.s3a.connection.timeout') ?? USUAL_POLICY.timeoutMs,
  };
}

/** `fs.s3a.bucket.NAME.x` comes before `fs.s3a.x`. */
export function s3Settings(bucket: string, settings: HadoopSettings): S3Settings {
  if (!/^[\w.-]+$/.test(bucket)) {
    throw new IllegalArgumentException(
      'INVALID_PATH',
      `'${bucket}' is not a bucket's name. Write s3a://bucket/key, and give the server as fs.s3a.endpoint.`,
    );
  }
  const get: HadoopSettings = (key) =>
    settings(`fs.s3a.bucket.${bucket}.${key.slice('fs.s3a.'.length)}`) ?? settings(key);
  if (get('fs.s3a.proxy.host')) throw unsupported('fs.s3a.proxy.host', 'Reach the endpoint without a proxy.');
  const { AWS_REGION, AWS_DEFAULT_REGION, AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL } = process.env;
  const address = get('fs.s3a.endpoint') ?? (AWS_ENDPOINT_URL_S3 || AWS_ENDPOINT_URL || undefined);
  const isSecure = flagSetting(get, 'fs.s3a.connection.ssl.enabled') ?? true;
  const endpoint = address && serverUrl('fs.s3a.endpoint', address, isSecure);
  const regionOfEndpoint = /[.-]([a-z]{2}(?:-[a-z]+)+-\d)\.(?:vpce\.)?amazonaws\./.exec(endpoint ?? '')?.[1];
  const partBytes = Math.max(SMALLEST_PART, bytesSetting(get, 'fs.s3a.multipart.size') ?? 16 << 20);
  return {
    // Without Amazon's central endpoint, the client finds the one of the bucket's region.
    endpoint: endpoint === 'https://s3.amazonaws.com' ? undefined : endpoint,
    region:
      get('fs.s3a.endpoint.region') ?? regionOfEndpoint ?? (AWS_REGION || AWS_DEFAULT_REGION || 'us-east-1'),
    pathStyle: flagSetting(get, 'fs.s3a.path.style.access') ?? false,
    credentials: credentialsOf(get, bucket),
    policy: policyOf(get),
    pageSize: countSetting(get, 'fs.s3a.paging.maximum') || undefined,
    partBytes,
    multipartThreshold: Math.min(partBytes, bytesSetting(get, 'fs.s3a.multipart.threshold') ?? partBytes),
    creation: creationOf(get),
  };
}
