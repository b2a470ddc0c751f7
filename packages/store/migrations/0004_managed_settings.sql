CREATE TABLE "managed_settings" (
	"tenant" text collate "C" PRIMARY KEY NOT NULL,
	"content_id" text collate "C" NOT NULL
);
