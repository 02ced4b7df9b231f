import type { ExplainedInterfaces } from './explain';

/** The Binder methods of activities and processes. */
// prettier-ignore
export const EXPLAINED_CALLS: ExplainedInterfaces = {
  activity_task: {
    file: 'framework/server/wm/activity-task-manager-service.ts',
    methods: {
      startActivity: ['IActivityTaskManager.startActivity', 'The intent leaves the caller’s process. No app starts an activity by itself, not even one of its own: it asks system_server.'],
      startActivities: ['IActivityTaskManager.startActivities', 'Starts several activities as one back stack. Only those that can be seen get an instance now.'],
      getAppTasks: ['IActivityTaskManager.getAppTasks', 'An app asks for its own tasks, and the activities of its own in them.'],
      startActivityAsCaller: ['IActivityTaskManager.startActivityAsCaller', 'The chooser starts the user’s pick with the rights of the app that asked, not with its own.'],
    },
  },
  activity: {
    file: 'framework/server/am/activity-manager-service.ts',
    methods: {
      attachApplication: ['IActivityManager.attachApplication', 'A new process’s first words. From now on the server can call it back.'],
      handleApplicationCrash: ['IActivityManager.handleApplicationCrash', 'Nobody caught an exception. The server logs it and kills the process.'],
      exit: ['Process.killProcess', 'The process ends itself. A worker’s death raises no event, so it has to say so.'],
    },
  },
  instrumentation: {
    file: 'framework/server/am/instrumentation-runs.ts',
    methods: {
      instrumentationStatus: ['IInstrumentationWatcher.instrumentationStatus', 'An Instrumentation reports progress, which “am instrument” prints.'],
      instrumentationFinished: ['IActivityManager.finishInstrumentation', 'An Instrumentation hands in its results, and the run is over.'],
    },
  },
  activity_client: {
    file: 'framework/server/wm/activity-client-controller.ts',
    methods: {
      activityResumed: ['IActivityClientController.activityResumed', 'The activity has resumed, so the state that the server kept for it is out of date and is dropped.', 'minor'],
      activityIdle: ['IActivityClientController.activityIdle', 'The main thread has run out of messages since the resume. The server waits for this before it stops what is hidden.'],
      activityTopResumedStateLost: ['IActivityClientController.activityTopResumedStateLost', 'The activity has let go of the top position, so the next may have it.', 'minor'],
      activityPaused: ['IActivityClientController.activityPaused', 'onPause has returned. The server may now resume the next activity.'],
      activityStopped: ['IActivityClientController.activityStopped', 'The activity has stopped, and hands over its saved state. The server keeps it, so it outlives the process.'],
      activityDestroyed: ['IActivityClientController.activityDestroyed', 'The instance is gone. If it was finishing, its record leaves the task.'],
      activityViewStateChanged: [null, 'The server is kept told of what the views hold, as a page reload leaves no time for callbacks.', 'minor'],
      finishActivity: ['IActivityClientController.finishActivity', 'finish() only asks. The server passes on the result, then pauses, stops and destroys the activity.'],
      finishAndRemoveTask: ['IActivityClientController.finishActivity', 'Finishes the activity. If it is its task’s root, the task leaves Recents too.'],
      finishActivityAffinity: ['IActivityClientController.finishActivityAffinity', 'Finishes the activity, and those just beneath it that have the same affinity.'],
      finishSubActivity: ['IActivityClientController.finishSubActivity', 'Finishes what this activity started with a request code.'],
      onBackPressedOnTaskRoot: ['IActivityClientController.onBackPressed', 'Back has reached a task’s root. Since Android 12, an app that the launcher started is moved back rather than finished.'],
      moveActivityTaskToBack: ['IActivityClientController.moveActivityTaskToBack', 'Sends the whole task behind the others, with its back stack as it is.'],
      navigateUpTo: ['IActivityClientController.navigateUpTo', 'Up: finishes all above the parent activity, and gives the parent the intent.'],
      releaseActivityInstance: ['IActivityClientController.releaseActivityInstance', 'Asks for a stopped instance to be destroyed. Its record and saved state stay.'],
      setRequestedOrientation: ['IActivityClientController.setRequestedOrientation', 'The activity asks for an orientation. If the screen turns, a configuration change follows.'],
    },
  },
  app: {
    file: 'framework/app/application-thread.ts',
    methods: {
      bindApplication: ['IApplicationThread.bindApplication', 'Tells the new process which app it is, and brings the code, the resources and the configuration.'],
      preloadPreferences: [null, 'The app’s SharedPreferences come ahead of its code, so that reading them never has to wait.', 'minor'],
      scheduleTransaction: ['IApplicationThread.scheduleTransaction', 'A ClientTransaction: callbacks to run, then a lifecycle state to end in. The server names the state, and the app finds the way there.'],
      scheduleConfigurationChanged: ['ConfigurationChangeItem', 'Every process hears of the new configuration. Each activity is relaunched, or told, when it is next visible.'],
      scheduleTrimMemory: ['IApplicationThread.scheduleTrimMemory', 'Asks the process to give up memory, through onTrimMemory.'],
      scheduleCrash: ['IApplicationThread.scheduleCrash', 'Has the process throw on its main thread, as “am crash” does.'],
      scheduleRecreate: [null, 'A test has the activity call recreate() on itself.'],
      scheduleFinish: [null, 'A test has the activity call finish() on itself.'],
      updateActivityPlace: [null, 'Tells an activity where it stands in its task. A worker cannot block on a call, so isTaskRoot() answers from this.', 'minor'],
      updatePackageTable: [null, 'The installed components have changed. Each process has a copy, so that it can resolve intents at once.', 'minor'],
      setStubbedIntents: [null, 'Names the starts that a test’s monitors will answer, so that they do not throw for want of an activity.', 'minor'],
      dispatchKey: ['InputDispatcher::dispatchKeyLocked', 'A key goes to the focused activity. The next key waits until this one has been handled.'],
    },
  },
  zygote: {
    file: 'framework/zygote/zygote.ts',
    methods: {
      fork: ['ZygoteProcess.start', 'Asks Zygote for a process. Android sends this over a socket rather than Binder, as a process that forks must have only one thread.'],
      kill: ['Process.killProcessQuiet', 'The worker is terminated. As with SIGKILL, no callback runs.'],
      fillPool: ['ZygoteServer.fillUsapPool', 'The launch is over, so Zygote may use the CPU to get a worker ready for the next.', 'minor'],
    },
  },
  window_session: {
    file: 'framework/server/wm/window-manager-service.ts',
    methods: {
      enqueueToast: ['INotificationManager.enqueueTextToast', 'The system draws a toast, so it can outlast the activity that showed it.'],
    },
  },
};
