import { S3, type S3ClientConfig } from '@aws-sdk/client-s3';
import { Refusal } from './requests.js';
import type { S3Settings } from './s3-settings.js';

const NO_NODE_NOTICE = 'AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED';
const PASSING_ERRORS = new Set(['RequestTimeout', 'RequestTimeTooSkewed', 'SlowDown', 'InternalError']);

function signing({ credentials }: S3Settings): S3ClientConfig {
  if (credentials === 'chain') return {};
  if (credentials !== 'anonymous') return { credentials: { ...credentials } };
  const signer = { sign: async <Request>(request: Request): Promise<Request> => request };
  return { credentials: { accessKeyId: '', secretAccessKey: '' }, signer };
}

export function newClient(settings: S3Settings): S3 {
  const { endpoint, region, pathStyle, policy } = settings;
  // On Node 20 a new client prints a notice about the SDK's future, which no user of Hibana can act on.
  const before = process.env[NO_NODE_NOTICE];
  process.env[NO_NODE_NOTICE] = 'true';
  try {
    return new S3({
      ...signing(settings),
      endpoint,
      region,
      forcePathStyle: pathStyle,
      followRegionRedirects: endpoint === undefined,
      // The mode `auto`, if a profile had it, would ask the instance's metadata service.
      defaultsMode: 'standard',
      // Retries are made a level up, where they also cover an answer that breaks off.
      maxAttempts: 1,
      // Other vendors' servers refuse Amazon's newer checksums.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      expectContinueHeader: false,
      requestHandler: {
        connectionTimeout: Math.min(policy.timeoutMs, 10_000),
        socketTimeout: policy.timeoutMs,
      },
    });
  } finally {
    if (before === undefined) delete process.env[NO_NODE_NOTICE];
    else process.env[NO_NODE_NOTICE] = before;
  }
}

/** An error of the client as a `Refusal`, if the server answered. */
export function asRefusal(error: Error & { $metadata?: { httpStatusCode?: number } }): Error {
  if (error.name === 'CredentialsProviderError') return new Refusal(401, error.message);
  const status = error.$metadata?.httpStatusCode;
  if (status === undefined || status < 300) return error;
  const detail = error.message.startsWith('Unknown') ? '' : ` ${error.name}: ${error.message}`;
  return new Refusal(status, `HTTP ${status}${detail}`, PASSING_ERRORS.has(error.name) || undefined);
}
